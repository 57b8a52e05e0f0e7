"""JSON, CSV, GeoJSON and KML."""
