-- A small fleet, for the dialogues of SRI (1975) and BBN (1988). Some names are those of real ships, as in
-- the papers. All figures, places and states of readiness are made up.

CREATE TABLE country (name TEXT PRIMARY KEY);
INSERT INTO country VALUES ('United States'), ('United Kingdom'), ('Russia');

CREATE TABLE place (name TEXT PRIMARY KEY, kind TEXT NOT NULL, country TEXT REFERENCES country);
INSERT INTO place VALUES
    ('Norfolk',        'port', 'United States'),
    ('San Diego',      'port', 'United States'),
    ('Pearl Harbor',   'port', 'United States'),
    ('Charleston',     'port', 'United States'),
    ('Kodiak',         'port', 'United States'),
    ('Portsmouth',     'port', 'United Kingdom'),
    ('Murmansk',       'port', 'Russia'),
    ('Atlantic Ocean', 'sea',  NULL),
    ('Pacific Ocean',  'sea',  NULL),
    ('Indian Ocean',   'sea',  NULL),
    ('China Sea',      'sea',  NULL);

CREATE TABLE fleet (name TEXT PRIMARY KEY);
INSERT INTO fleet VALUES ('Atlantic Fleet'), ('Pacific Fleet'), ('Home Fleet'), ('Northern Fleet');

CREATE TABLE ship (
    name TEXT PRIMARY KEY,
    type TEXT NOT NULL,
    power TEXT NOT NULL,
    readiness TEXT NOT NULL,
    commissioned INTEGER NOT NULL,
    length INTEGER NOT NULL,  -- feet, like beam and draft
    beam INTEGER NOT NULL,
    draft INTEGER NOT NULL,
    surface_displacement INTEGER NOT NULL,  -- tons
    submerged_displacement INTEGER,
    surface_speed INTEGER NOT NULL,  -- knots
    submerged_speed INTEGER,
    crew INTEGER NOT NULL,
    torpedo_tubes INTEGER NOT NULL,
    country TEXT NOT NULL REFERENCES country,
    fleet TEXT NOT NULL REFERENCES fleet,
    place TEXT NOT NULL REFERENCES place
);
INSERT INTO ship VALUES
    ('Lafayette',         'submarine', 'nuclear', 'C1', 1963,  425,  33, 32,  7000, 8200, 20,   25,  140, 4, 'United States',  'Atlantic Fleet', 'Charleston'),
    ('Ethan Allen',       'submarine', 'nuclear', 'C2', 1961,  410,  33, 30,  6900, 7900, 18,   22,  130, 4, 'United States',  'Pacific Fleet',  'Pearl Harbor'),
    ('George Washington', 'submarine', 'nuclear', 'C3', 1959,  382,  33, 29,  6000, 6700, 19,   24,  112, 6, 'United States',  'Pacific Fleet',  'Pacific Ocean'),
    ('Seawolf',           'submarine', 'nuclear', 'C4', 1957,  338,  28, 23,  3700, 4300, 21,   19,  105, 6, 'United States',  'Pacific Fleet',  'San Diego'),
    ('Churchill',         'submarine', 'nuclear', 'C1', 1970,  285,  33, 27,  4200, 4900, 20,   28,  103, 6, 'United Kingdom', 'Home Fleet',     'Atlantic Ocean'),
    ('Foxtrot',           'submarine', 'diesel',  'C2', 1958,  295,  24, 19,  2000, 2500, 16,   15,   78, 10, 'Russia',        'Northern Fleet', 'Murmansk'),
    ('Eisenhower',        'carrier',   'nuclear', 'C1', 1977, 1092, 134, 37, 95000, NULL, 31, NULL, 5600, 0, 'United States',  'Atlantic Fleet', 'Norfolk'),
    ('Enterprise',        'carrier',   'nuclear', 'C3', 1961, 1123, 133, 39, 90000, NULL, 33, NULL, 5500, 0, 'United States',  'Pacific Fleet',  'Pacific Ocean'),
    ('Midway',            'carrier',   'steam',   'C2', 1945,  979, 121, 35, 64000, NULL, 32, NULL, 4100, 0, 'United States',  'Pacific Fleet',  'San Diego'),
    ('Vincennes',         'cruiser',   'gas',     'C1', 1985,  567,  55, 31,  9600, NULL, 34, NULL,  360, 6, 'United States',  'Pacific Fleet',  'Indian Ocean'),
    ('Bainbridge',        'cruiser',   'nuclear', 'C2', 1962,  565,  58, 26,  8600, NULL, 30, NULL,  470, 6, 'United States',  'Atlantic Fleet', 'Norfolk'),
    ('Sheffield',         'destroyer', 'gas',     'C1', 1975,  412,  47, 19,  4100, NULL, 30, NULL,  280, 6, 'United Kingdom', 'Home Fleet',     'Portsmouth'),
    ('Fanning',           'frigate',   'steam',   'C3', 1971,  438,  47, 25,  4200, NULL, 27, NULL,  260, 4, 'United States',  'Pacific Fleet',  'Indian Ocean'),
    ('Downes',            'frigate',   'steam',   'C5', 1971,  438,  47, 25,  4200, NULL, 27, NULL,  255, 4, 'United States',  'Pacific Fleet',  'China Sea'),
    ('Frederick',         'transport', 'diesel',  'C2', 1970,  522,  70, 17,  8500, NULL, 22, NULL,  220, 0, 'United States',  'Pacific Fleet',  'Indian Ocean');
