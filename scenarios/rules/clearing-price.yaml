version: 1
extends: pay-as-bid
name: clearing-price
description: ERS with every award paid the highest cleared offer, as NPRR537 asked. It was rejected, and NPRR564 brought that price.

auctions:
  main:
    pricing: {value: clearing-price, ref: Clearing-price request 6.6.11.1, basis: sourced}
