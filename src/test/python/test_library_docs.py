import doctest
import pathlib
import unittest

import numpy_financial
from sylib.calculator import ca
from sympathy.api import table

DOCS = pathlib.Path(__file__).parents[3] / 'docs'


class LibraryDocsTest(unittest.TestCase):
    def test_examples_give_the_results_shown(self):
        for page in ('table-api.md', 'npf-and-ca.md'):
            result = doctest.testfile(
                str(DOCS / page), module_relative=False, globs={'npf': numpy_financial, 'ca': ca}, encoding='utf-8',
                verbose=False)
            self.assertEqual(result.failed, 0, page)
            self.assertGreater(result.attempted, 0, page)

    def test_every_public_name_is_described(self):
        methods = [name for name in dir(table.Table) if not name.startswith('_')]
        for page, names in [('table-api.md', methods), ('npf-and-ca.md', numpy_financial.__all__ + ca.__all__)]:
            text = (DOCS / page).read_text('utf-8')
            self.assertEqual([name for name in names if f'`{name}' not in text], [])
