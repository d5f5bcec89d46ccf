-- As spreadsheets are imported: all text, no keys, odd names, gaps, and a view.
CREATE TABLE "Product List" ("Product Name" TEXT, "Unit Price ($)" TEXT, "Weight (kg)" TEXT, "Supplier" TEXT, "group" TEXT, "In Stock?" TEXT, "#" TEXT);
CREATE TABLE "Suppliers" ("Supplier Name" TEXT, "Country" TEXT, "Zip" TEXT, "say ""hi""" TEXT);
CREATE TABLE "order" ("Product" TEXT, "Qty" TEXT, "Order Date" TEXT, "Ship Date" TEXT);
CREATE VIEW "Big Orders" AS SELECT * FROM "order" WHERE CAST("Qty" AS INTEGER) > 5;
CREATE TABLE "empty" ("a", "created" DATETIME);
INSERT INTO "Product List" VALUES
    ('Tea', '9.5', '0.25', 'Acme & Co.', 'Drinks', 'yes', '1'), ('Coffee', '12', '1', 'Acme & Co.', 'Drinks', 'no', '2'),
    ('Anvil', '100', '50', 'Björk AB', 'Tools', 'yes', '3'), ('Rope 10m', 'n/a', '', 'Björk AB', 'Tools', 'yes', '4'),
    ('x''); DROP TABLE Suppliers; --', '1', '1', NULL, '', 'no', '5');
INSERT INTO "Suppliers" VALUES ('Acme & Co.', 'US', '02134', 'a'), ('Björk AB', 'NO', '0150', 'b'), ('Idle Ltd', 'IN', '', NULL);
INSERT INTO "order" VALUES
    ('Tea', '10', '2024-01-05', '01/07/2024'), ('Tea', '10', '2024-01-05', '01/07/2024'),
    ('Anvil', '2', '2023-11-30', ''), ('Coffee', '9', '2024-02-29', '03/01/2024');
CREATE TABLE "123" ("" TEXT, "rowid" TEXT, "балл" INTEGER, "x[0]=" BLOB);
INSERT INTO "123" VALUES ('a', 'r', 4, x'00'), ('b', 'r', 4, NULL);
CREATE VIEW "broken" AS SELECT * FROM "gone";
