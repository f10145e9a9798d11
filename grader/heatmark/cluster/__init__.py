"""Run students' functions on Dask workers. Needs the `cluster` extra."""

from heatmark.cluster.client import ClusterRunner

__all__ = ["ClusterRunner"]
