"""The register: an archive as one web page that opens from a folder."""
