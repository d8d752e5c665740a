# The "clearing-price request" became NPRR537, which was rejected two days after NPRR564 was approved.
version: 1
extends: pay-as-bid
name: clearing-price
description: ERS with every award paid the highest cleared offer, which NPRR564 brought in November 2013.

auctions:
  main:
    pricing: {value: clearing-price, ref: Clearing-price request 6.6.11.1, basis: sourced}
