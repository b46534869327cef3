// A ferry company's database, as one that Turnout did not make: thirteen related tables.
import { dialectOf } from '@turnout/db'
import { execute, idOf } from './shop.ts'

export const FERRY_TABLES =
  'countries ports vessels cabins crew routes sailings sailing_crew passengers bookings booked_cabins payments api_keys'.split(
    ' ',
  )

export async function addFerries(db) {
  const dialect = dialectOf(db)
  const id = idOf(dialect)
  const moment = dialect === 'postgres' ? 'timestamptz' : 'datetime'
  const bytes = dialect === 'postgres' ? 'bytea' : 'blob'
  const state = {
    sqlite: "text check (state in ('planned', 'sailed', 'cancelled'))",
    postgres: 'charter_state',
    mysql: "enum('planned', 'sailed', 'cancelled')",
  }[dialect]
  const to = (column, table, key = 'id') =>
    `foreign key (${column}) references ${table}${dialect === 'sqlite' && key === 'id' ? '' : ` (${key})`}`
  await execute(
    db,
    dialect === 'postgres' && "create type charter_state as enum ('planned', 'sailed', 'cancelled')",
    'create table countries (code char(2) primary key, country varchar(40) not null)',
    `create table ports (${id}, name varchar(40) not null, country_code char(2), latitude double precision, website_url varchar(80), ${to('country_code', 'countries', 'code')})`,
    `create table vessels (${id}, flag char(2), vessel_name varchar(40) not null, built integer, length_m decimal(5, 1), takes_cars boolean not null default true, deck_plan ${bytes}, equipment json, ${to('flag', 'countries', 'code')})`,
    `create table cabins (vessel_id integer, number integer, title varchar(40), berths integer, primary key (vessel_id, number), ${to('vessel_id', 'vessels')})`,
    `create table crew (${id}, first_name varchar(30), last_name varchar(30), title varchar(30), reports_to integer, hired date, password_hash varchar(80), password_changed_at ${moment}, ${to('reports_to', 'crew')})`,
    `create table routes (${id}, code varchar(9) not null unique, from_port_id integer not null, to_port_id integer not null, minutes integer, ${to('from_port_id', 'ports')}, ${to('to_port_id', 'ports')})`,
    `create table sailings (${id}, route_id integer not null, vessel_id integer, departs_at ${moment}, state ${state} not null default 'planned', notes text, ${to('route_id', 'routes')}, ${to('vessel_id', 'vessels')})`,
    `create table sailing_crew (sailing_id integer, crew_id integer, duty varchar(20), primary key (sailing_id, crew_id), ${to('sailing_id', 'sailings')}, ${to('crew_id', 'crew')})`,
    `create table passengers (${id}, email varchar(60) unique, api_token varchar(40), secretary varchar(30), newsletter boolean not null default false)`,
    `create table bookings (${id}, reference varchar(9) not null unique, passenger_id integer, sailing_id integer, fare decimal(8, 2), created_at ${moment}, updated_at ${moment}, ${to('passenger_id', 'passengers')}, ${to('sailing_id', 'sailings')})`,
    `create table booked_cabins (${id}, booking_id integer, vessel_id integer, cabin_number integer, ${to('booking_id', 'bookings')}, ${to('vessel_id, cabin_number', 'cabins', 'vessel_id, number')}, ${to('vessel_id', 'vessels')})`,
    `create table payments (payment_id integer primary key, booking_id integer, amount decimal(8, 2), paid_on date, card_number varchar(20), ${to('booking_id', 'bookings')})`,
    `create table api_keys (value varchar(40) primary key, label varchar(20), crew_id integer, ${to('crew_id', 'crew')})`,

    "insert into countries values ('NO', 'Norway'), ('DK', 'Denmark'), ('SE', 'Sweden')",
    `insert into ports (name, country_code, latitude, website_url) values ('Skarvik', 'NO', 58.1467, 'https://example.com/skarvik'),
      ('Østhavn', 'DK', 57.5881, null), ('Alholmen', 'SE', 57.7089, null)`,
    `insert into vessels (flag, vessel_name, built, length_m, takes_cars, equipment) values
      ('NO', 'Tern', 2009, 134.5, true, '{"lifeboats": 6, "stabilisers": true, "lounges": ["fore", "aft"]}'), ('DK', 'Eider', 1998, 61, false, null)`,
    "insert into cabins values (1, 1, 'Bow suite', 2), (1, 2, 'Inside twin', 2), (2, 1, 'Family room', 5)",
    `insert into crew (first_name, last_name, title, reports_to, hired, password_hash) values
      ('Zoe', 'Example', 'Master', null, '2015-04-01', 'classified'), ('Abe', 'Sample', 'Mate', 1, '2021-09-15', 'classified'), ('Kim', null, 'Cook', 2, null, null)`,
    "insert into routes (code, from_port_id, to_port_id, minutes) values ('SK-OH', 1, 2, 195), ('AL-SK', 3, 1, 410)",
    `insert into sailings (route_id, vessel_id, departs_at, state, notes) values
      (1, 1, '2030-06-01 07:30:00', 'sailed', 'Held for twenty minutes at the ramp while a lorry with a flat tyre was towed off the car deck.'),
      (2, 2, '2030-06-01 21:00:00', 'cancelled', null), (1, null, '2030-06-02 07:30:00', 'planned', null)`,
    "insert into sailing_crew values (1, 1, 'bridge'), (1, 2, 'deck'), (2, 1, 'bridge')",
    "insert into passengers (email, api_token) values ('ann@example.com', 'classified'), ('bo@example.com', null)",
    "insert into bookings (reference, passenger_id, sailing_id, fare) values ('QX7-114', 2, 1, 1249.5), ('AB2-903', 1, 2, 89)",
    'insert into booked_cabins (booking_id, vessel_id, cabin_number) values (1, 1, 1), (2, 2, 1)',
    "insert into payments values (1, 1, 1249.5, '2030-05-02', 'classified')",
    "insert into api_keys values ('classified', 'Kiosk', 2)",
  )
  return db
}
