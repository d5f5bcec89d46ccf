-- Names in camel case, text and compound keys, two references to one table, and one to a column that is no key.
CREATE TABLE Airport (Code TEXT PRIMARY KEY, AirportName TEXT, ElevationFt INTEGER, Photo BLOB) WITHOUT ROWID;
CREATE TABLE Airline (AirlineID INTEGER PRIMARY KEY, Name TEXT, Callsign TEXT UNIQUE, Founded INTEGER);
CREATE TABLE Flight (
    FlightNo INTEGER PRIMARY KEY, Origin TEXT REFERENCES airport (code), Destination TEXT REFERENCES Airport,
    Callsign TEXT REFERENCES Airline (Callsign), Price REAL, Seats INTEGER, Cancelled INTEGER
);
CREATE TABLE Passenger (PassengerID INTEGER PRIMARY KEY, FullName TEXT, BirthDate TEXT);
CREATE TABLE Booking (PassengerID INTEGER, FlightNo INTEGER, Bags INTEGER, PRIMARY KEY (PassengerID, FlightNo));
INSERT INTO Airport VALUES ('LHR', 'Heathrow', 83, x'00'), ('CDG', 'Charles de Gaulle', 392, NULL), ('DEN', 'Denver', 5434, NULL);
INSERT INTO Airline VALUES (1, 'Blue Air', 'BLUE', 1990), (2, 'Redwing', 'RED', 2005);
INSERT INTO Flight VALUES
    (101, 'LHR', 'CDG', 'BLUE', 80, 150, 0), (102, 'CDG', 'LHR', 'BLUE', 95.5, 150, 1), (7, 'LHR', 'DEN', 'RED', 600, 300, 0);
INSERT INTO Passenger VALUES (1, 'Mia Wong', '1990-04-02'), (2, 'Noah Berg', '1975-10-10'), (3, 'Mia Wong', '2001-01-01');
INSERT INTO Booking VALUES (1, 101, 1), (2, 101, 2), (2, 7, 0), (3, 7, 3);
