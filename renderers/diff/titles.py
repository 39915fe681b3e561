"""Criteria are paired by their ids, and are shown under their later titles."""

from sldc.compiler.results.identifiers import as_id, released_titles
from sldc.renderers.diff.change import Json


def with_later_titles(before: Json, after: Json, renamed: dict[str, str]) -> Json:
    """The earlier results, as they would be had each criterion always had the title that it has now."""
    later = {check["id"]: check.get("criteria", ()) for check in after["checks"]}
    titles = {
        (check["id"], old["title"]): new["title"]
        for check in before["checks"]
        for old in check.get("criteria", ())
        for new in later.get(renamed.get(check["id"], check["id"]), ())
        if _is_same(old, new)
    }

    def retitled(check: Json) -> Json:
        own = [
            each | {"title": titles.get((check["id"], each["title"]), each["title"])}
            for each in check.get("criteria", ())
        ]
        return check | {"criteria": own} if own else check

    return before | {"checks": list(map(retitled, before["checks"]))}


def _is_same(old: Json, new: Json) -> bool:
    if "id" in old and "id" in new:
        return bool(old["id"] == new["id"])
    return as_id(old["title"]) in map(as_id, released_titles(new.get("id", "")))
