import re

from nbformat.v4 import new_markdown_cell, new_notebook

from labkit.pages import markdown_to_html, page


def test_a_page_fetches_nothing_and_links_to_its_neighbours():
    text = "[runs](11-runs.ipynb#Table-2), [theirs](https://example.org/a.ipynb), `b.ipynb`"
    html = page(new_notebook(cells=[new_markdown_cell(text)]), "10-theory")
    assert not re.search(r"<script|<link", html)
    assert 'href="11-runs.html#Table-2"' in html
    assert 'href="https://example.org/a.ipynb"' in html
    assert "<code>b.ipynb</code>" in html


def test_formulas_become_mathml():
    html = markdown_to_html(r"Let $\beta_k < 1$ and $$\frac{a}{b} \tag{3.1}$$")
    assert "<msub><mi>β</mi><mi>k</mi></msub>" in html
    assert "<mfrac>" in html
    assert "(3.1)" in html


def test_an_unreadable_formula_stays_as_text():
    assert r"\nosuch &lt;b&gt;</code>" in markdown_to_html(r"$\nosuch <b>$")
