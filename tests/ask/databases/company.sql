-- A tidy schema: declared keys, a reference to its own table, a join table, dates and a flag.
CREATE TABLE departments (id INTEGER PRIMARY KEY, name TEXT NOT NULL, city TEXT, budget REAL);
CREATE TABLE employees (
    id INTEGER PRIMARY KEY, first_name TEXT, last_name TEXT, job_title TEXT, salary INTEGER, age INTEGER,
    hire_date TEXT, is_remote BOOLEAN, department_id INTEGER REFERENCES departments,
    manager_id INTEGER REFERENCES employees (id)
);
CREATE TABLE projects (id INTEGER PRIMARY KEY, title TEXT, status TEXT, started_on DATE);
CREATE TABLE employee_projects (
    employee_id INTEGER REFERENCES employees, project_id INTEGER REFERENCES projects,
    PRIMARY KEY (employee_id, project_id)
);
INSERT INTO departments VALUES
    (1, 'Sales', 'London', 120000.5), (2, 'Research', 'Zürich', 300000), (3, 'Support', 'London', 80000),
    (4, 'Legal', NULL, NULL);
INSERT INTO employees VALUES
    (1, 'Ann', 'Smith', 'Director', 90000, 52, '2010-03-01', 0, 1, NULL),
    (2, 'Bob', 'Smith', 'Clerk', 40000, 30, '2020-06-15', 1, 1, 1),
    (3, 'Cara', 'O''Neil', 'Engineer', 70000, 41, '2019-12-31', 0, 2, 1),
    (4, 'Dev', 'Rao', 'Engineer', 70000, 28, '2021-01-04', 1, 2, 3),
    (5, 'Émile', 'Zola', 'Clerk', NULL, 35, '2020-06-30 09:00:00', 0, 3, 1),
    (6, 'Fay', 'Lee', 'Engineer', 55000, NULL, NULL, 0, NULL, 3);
INSERT INTO projects VALUES
    (1, 'Apollo', 'open', '2021-02-01'), (2, 'Borealis', 'closed', '2018-05-20'), (3, 'Comet', 'open', '2023-09-09');
INSERT INTO employee_projects VALUES (3, 1), (4, 1), (3, 2), (1, 2), (6, 1);
