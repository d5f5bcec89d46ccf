-- Terse names: abbreviations, words run together, a link table named with a verb, and keys of the wrong type.
CREATE TABLE Venue (VenID INT PRIMARY KEY, vName TEXT, town_city TEXT, seatcapacity INT);
CREATE TABLE Singer (SinID INT PRIMARY KEY, Fname TEXT, Lname TEXT, Sex TEXT, Age INT, country_code TEXT, Advisor INT);
CREATE TABLE Concert (concert_id INT PRIMARY KEY, title TEXT, VenID TEXT, year TEXT, ticket_qty INT, date_announced DATE);
CREATE TABLE Performs_in (SinID INT REFERENCES Singer, concert_id INT REFERENCES Concert);
INSERT INTO Venue VALUES (1, 'Old Mill', 'Ayr', 900), (2, 'Dome', 'Ayr', 5000), (3, 'Barn', 'Fife', 200);
INSERT INTO Singer VALUES
    (11, 'Joe', 'Sharp', 'M', 52, 'NL', NULL), (12, 'Tim', 'Land', 'M', 32, 'US', 11),
    (13, 'Eva', 'Brown', 'F', 29, 'FR', 12), (14, 'Rose', 'White', 'F', 41, 'FR', 13);
INSERT INTO Concert VALUES
    (1, 'Spring Fling', '1', '2014', 500, '2013-12-01'), (2, 'Harvest', '2', '2014', 4000, '2014-03-09'),
    (3, 'Winter Light', '2', '2015', 3000, '2015-02-02');
INSERT INTO Performs_in VALUES (12, 1), (13, 1), (13, 2), (13, 3), (14, 3);
