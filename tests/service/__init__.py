"""Tests of `revgram serve`. Each server is a process of its own, on a free port of loopback."""
