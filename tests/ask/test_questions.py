"""One question for each construction. The answers are read off the databases' SQL."""

import json

import pytest

CASES = {
    "fleet": [
        ("Is Frederick in the Indian Ocean?", ["yes"]),
        ("Is Frederick in the Atlantic Fleet?", ["no"]),
        ("Isn't Eisenhower in the Indian Ocean", ["no"]),
        ("What is Frederick's readiness?", ["C2"]),
        ("Is the Lafayette a U.S. sub?", ["yes"]),
        ("Does the US own one of the four subs?", ["yes"]),
        ("Which carriers are faster than the Midway?", ["Enterprise"]),
        ("Which subs have more than six torpedo tubes?", ["Foxtrot"]),
        ("Which carriers have no torpedo tubes", ["Eisenhower", "Enterprise", "Midway"]),
        ("Which submarines have a surface displacement of seven thousand tons?", ["Lafayette"]),
        ("Which ships have the same length as the Fanning?", ["Downes", "Fanning"]),
        ("What is the second longest submarine?", ["Ethan Allen"]),
        ("What are the two fastest ships?", ["Enterprise", "Vincennes"]),
        ("Which country has the most ships?", ["United States"]),
        ("Which ports have no ships?", ["Kodiak"]),
        ("Which carriers are in neither Norfolk nor San Diego?", ["Enterprise"]),
        ("Are all the carriers nuclear?", ["no"]),
        ("Does every sea have a ship?", ["yes"]),
        ("How many frigates and cruisers are there?", [4]),
        ("How many ships are in Norfolk and San Diego?", [4]),
        ("What kind of ship is the Frederick?", ["transport"]),
        ("Which British ships are in the Atlantic?", ["Churchill"]),
        ("Of the carriers, which is the oldest?", ["Midway"]),
        ("In what year was the Midway commissioned?", [1945]),
        ("Which is longer, the Seawolf or the Foxtrot?", ["Seawolf"]),
        ("Which subs are under 2,600 tons?", ["Foxtrot"]),
        ("How many ports do we have in total?", [7]),
        ("Which subs are longer than the Ethan Allen and are faster than it?", ["Lafayette"]),
        ("What is the draft of the Foxtrot in feet?", [19]),
    ],
    "company": [
        ("how much does Ann earn", [90000]),
        ("who earns more than $60,000", ["Ann Smith", "Cara O'Neil", "Dev Rao"]),
        ("who earns the least", ["Bob Smith"]),
        ("who has the lowest salary in Sales", ["Bob Smith"]),
        ("employees with a salary between 50000 and 60000", ["Fay Lee"]),
        ("employees with no salary", ["Émile Zola"]),
        ("which clerks have an age above average", []),
        ("what is the total salary of the engineers", [70000 + 70000 + 55000]),
        ("what is the average salary in Sales", [65000]),
        ("which department has the highest average salary", ["Research"]),
        ("which city has the most departments", ["London"]),
        ("how many different job titles are there", [3]),
        ("how many remote employees work in Research", [1]),
        ("how many people are in London", [3]),
        ("who is Bob's manager", ["Ann Smith"]),
        ("whose manager is Cara", ["Dev Rao", "Fay Lee"]),
        ("which employees have no manager", ["Ann Smith"]),
        ("which department has more employees than Support and is in zurich", ["Research"]),
        ("who was hired in 2020", ["Bob Smith", "Émile Zola"]),
        ("who was hired on 2020-06-30", ["Émile Zola"]),
        ("who was hired after June 2020", ["Dev Rao"]),
        ("who was hired between 2010 and 2019", ["Ann Smith", "Cara O'Neil"]),
        ("who was hired before Cara", ["Ann Smith"]),
        ("who was hired first", ["Ann Smith"]),
        ("when did Comet start", ["2023-09-09"]),
        ("which open projects have no employees", ["Comet"]),
        ("what is the name of employee 3", ["Cara O'Neil"]),
    ],
    "imported": [
        ("what is the most expensive product", ["Anvil"]),
        ("what is the total price of the products", [9.5 + 12 + 100 + 1]),
        ("how much is the anvil", [100]),
        ("which products in stock weigh less than 1 kg", ["Tea"]),
        ("which suppliers have no products", ["Idle Ltd"]),
        ("what is the zip of acme & co", ["02134"]),
        ("which suppliers are in NO", ["Björk AB"]),
        ("show me suppliers", ["Acme & Co.", "Björk AB", "Idle Ltd"]),
        ("what is the total quantity of the orders", [31]),
        ("how many big orders are there", [3]),
        ("how many empties are there", [0]),
        ("what is the total балл", [8]),
        ("what is the price of x'); DROP TABLE Suppliers; --", [1]),
    ],
    "travel": [
        ("what is the origin of flight 7", ["Heathrow"]),
        ("which flights have the origin Heathrow", [7, 101]),
        ("what is the code of the origin of the most flights", ["LHR"]),
        ("which airline has the most flights", ["Blue Air"]),
        ("which flights are cancelled", [102]),
        ("what is the elevation of LHR", [83]),
        ("which airlines were founded before 2000", ["Blue Air"]),
        ("who was born before 1980", ["Noah Berg"]),
        ("how many passengers are there", [3]),
        ("how many bags does Noah Berg have", [2]),
    ],
}


@pytest.mark.parametrize(
    ("domain", "question", "answer"), [(domain, *case) for domain, cases in CASES.items() for case in cases]
)
def test_a_question_gets_its_answer(start, checked, domain, question, answer):
    reply = checked(start(domain), question)
    assert (reply.status, reply.answer) == ("answered", answer)


@pytest.mark.parametrize(
    ("question", "owners"),
    [
        (
            "how many employees are in each department",
            [("Legal", 0), ("Research", 2), ("Sales", 2), ("Support", 1)],
        ),
        ("maximum age by job title", [("Clerk", 35), ("Director", 52), ("Engineer", 41)]),
    ],
)
def test_a_figure_for_each_keeps_its_repeats_and_names_their_owners(start, checked, question, owners):
    reply = checked(start("company"), question)
    assert (reply.owners, reply.answer) == (owners, [value for _, value in owners])


@pytest.mark.parametrize("question", ["what does Emile earn", "does Emile earn more than 10"])
def test_a_missing_value_is_not_taken_for_a_no(start, checked, question):
    reply = checked(start("company"), question)
    assert (reply.status, reply.answer, reply.reason) == ("answered", [], "The database does not say.")


def test_one_count_does_not_hide_that_a_name_has_two_bearers(start, checked):
    reply = checked(start("company"), "how many projects does Smith have")
    assert reply.reason == "There is more than one employee called Smith: Ann Smith, Bob Smith."


@pytest.mark.parametrize(
    "question",
    [
        "",
        "???",
        "5 subs",
        "What is the draft of Norfolk?",
        "Which ships are longer than 100 knots?",
        "What is the average readiness of the ships?",
        "Which ships were commissioned in May 1961?",
        "What will the draft of the Lafayette be?",
        "Which ships are in each port and in each fleet?",
        "Delete the ships",
        "ship " * 101,
    ],
)
def test_what_makes_no_sense_gets_no_answer(start, question):
    reply = start("fleet").ask(question)
    assert (reply.status, reply.understood, reply.answer) == ("not-understood", None, [])


def test_a_column_is_not_borrowed_from_what_a_thing_is_in(start):
    assert start("company").ask("what is the total budget of Ann").status == "not-understood"


def test_a_maximum_of_some_things_is_their_own(start, checked, data):
    geography = start("geography", data / "geoquery" / "geography.sqlite")
    highest = checked(geography, "what is the highest population of the states").answer
    assert highest == checked(geography, "what is the population of california").answer


@pytest.mark.slow
def test_geoquery_meets_its_targets_on_a_sample(start, checked, data):
    """benchmarks/geoquery.py has them all."""
    geography = start("geography", data / "geoquery" / "geography.sqlite")
    lines = (data / "geoquery" / "questions.jsonl").read_text(encoding="utf-8").splitlines()
    rows = [json.loads(line) for line in lines[::5]]
    replies = [(checked(geography, row["question"]), row["answer"]) for row in rows]
    verdicts = [
        sorted(reply.answer) == pytest.approx(sorted(answer))
        for reply, answer in replies
        if reply.status == "answered"
    ]
    assert verdicts.count(True) >= 0.85 * len(rows)
    assert verdicts.count(False) <= 0.05 * len(rows)
