"""The files that a build can write. Each renderer is imported only when it is asked for."""

from functools import cached_property

from sldc.compiler.results.compiled import Compiled

FILE_NAMES = {
    "html": "report.html",
    "pdf": "report.pdf",
    "json": "results.json",
    "md": "clauses.md",
    "docx": "clauses.docx",
    "csv": "checks.csv",
    "xlsx": "checks.xlsx",
}


class Outputs:
    def __init__(self, compiled: Compiled) -> None:
        self._compiled = compiled

    def render(self, name: str) -> bytes:
        """Raises RenderError if this machine lacks what the format needs."""
        from sldc.renderers import check_tables, clause_documents, results_json

        if name == "html":
            return self._html.encode(errors="replace")
        if name == "pdf":
            from sldc.renderers.report.pdf import report_pdf

            return report_pdf(self._html)
        if name == "json":
            return results_json.json_text(results_json.results_data(self._compiled)).encode(errors="replace")
        renderers = {
            "md": clause_documents.clauses_markdown,
            "docx": clause_documents.clauses_word,
            "csv": check_tables.checks_csv,
            "xlsx": check_tables.checks_workbook,
        }
        if name not in renderers:
            raise ValueError(f"unknown format {name!r}; the formats are {', '.join(FILE_NAMES)}")
        return renderers[name](self._compiled)

    @cached_property
    def _html(self) -> str:
        from sldc.renderers.report.html import report_html

        return report_html(self._compiled)
