"""Offers that have options of their own."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from revgram._errors import OptionError

if TYPE_CHECKING:
    from pydantic import BaseModel

_Made = TypeVar("_Made", covariant=True)
_Model = TypeVar("_Model", bound="BaseModel")


class Configurable(Generic[_Made]):
    """An offer that is made from options. The fields of the pydantic `model` become options of the engine.

    An engine that uses the offer calls `make` with an instance of the model, and works with the result.
    """

    def __init__(self, model: type[_Model], make: Callable[[_Model], _Made]) -> None:
        self.model: type[BaseModel] = model
        self._make: Callable[[Any], _Made] = make

    def __call__(self, options: BaseModel) -> _Made:
        return self._make(options)


def checked_options(
    offer: Configurable[Any], given: Mapping[str, object], partial: bool = False
) -> BaseModel | None:
    """The offer's own among these options; raises `OptionError`. If `partial`, some may be set later."""
    from pydantic import ValidationError

    own = {name: value for name, value in given.items() if name in offer.model.model_fields}
    try:
        return offer.model.model_validate(own)
    except ValidationError as error:
        for fault in error.errors():
            if not (partial and fault["type"] == "missing"):
                name = str(fault["loc"][0]) if fault["loc"] else ", ".join(own)
                value = f"={own[name]!r}" if name in own else ""
                raise OptionError(f"{name}{value}: {fault['msg'].lower()}") from None
    return None
