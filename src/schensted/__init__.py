"""Young tableaux and the Robinson-Schensted family."""

from schensted.core.errors import SchenstedError
from schensted.core.filling import TableauPair
from schensted.core.partition import Partition
from schensted.core.skew import SkewTableau
from schensted.core.tableau import Tableau
from schensted.families.family import Family
from schensted.families.involutions import Involutions, involution_to_tableau, tableau_to_involution
from schensted.families.knuth import KnuthClass, knuth_equivalent, knuth_moves
from schensted.families.partitions import Partitions
from schensted.families.semistandard import SemistandardTableaux
from schensted.families.standard import StandardTableaux
from schensted.insertion.biwords import (
    inverse_rsk_biword,
    inverse_rsk_matrix,
    rsk_biword,
    rsk_matrix,
)
from schensted.insertion.growth import GrowthDiagram
from schensted.insertion.rsk import inverse_rsk, rsk, rsk_shape, scramble
from schensted.insertion.schemes import BumpingScheme
from schensted.insertion.step import Deletion, Insertion, delete, insert

__version__ = "0.1.0"

__all__ = [
    "BumpingScheme",
    "Deletion",
    "Family",
    "GrowthDiagram",
    "Insertion",
    "Involutions",
    "KnuthClass",
    "Partition",
    "Partitions",
    "SchenstedError",
    "SemistandardTableaux",
    "SkewTableau",
    "StandardTableaux",
    "Tableau",
    "TableauPair",
    "delete",
    "insert",
    "inverse_rsk",
    "inverse_rsk_biword",
    "inverse_rsk_matrix",
    "involution_to_tableau",
    "knuth_equivalent",
    "knuth_moves",
    "rsk",
    "rsk_biword",
    "rsk_matrix",
    "rsk_shape",
    "scramble",
    "tableau_to_involution",
]
