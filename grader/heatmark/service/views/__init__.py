"""The pages and the JSON API. `access` says who may use each."""
