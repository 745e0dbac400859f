"""The invented users whom every export holds."""

import uuid
from dataclasses import dataclass


@dataclass(frozen=True)
class Person:
    number: int
    login: str
    first: str
    last: str
    password: str
    groups: tuple[str, ...] = ()

    @property
    def email(self) -> str:
        return f"{self.login}@shop.example"

    @property
    def name(self) -> str:
        return f"{self.first} {self.last}"

    @property
    def uuid(self) -> str:
        return str(uuid.UUID(int=self.number, version=4))


INES = Person(11, "ines", "Ines", "Varga", "harbour-Thistle-63", ("editors", "staff"))
JOAO = Person(12, "joao", "João", "Araújo", "pão de queijo às 7", ("staff",))
# Kit was shut out for a while, Lou still is, and Mei has never had a password.
KIT = Person(13, "kit", "Kit", "O'Dowd", "two paper kites?")
LOU = Person(14, "lou", "Lou", "Brandt", "Quartz#Otter-915")
MEI = Person(15, "mei", "Mei", "Sato", "")
WITH_PASSWORD = [INES, JOAO, KIT, LOU]
EVERYBODY = [*WITH_PASSWORD, MEI]
