"""The conversation, which takes each question through all the stages."""
