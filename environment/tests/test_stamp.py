from labkit.stamp import Stamp


def test_a_stamp_follows_contents_and_names_but_not_times(tmp_path):
    file, source = tmp_path / "stamp", tmp_path / "A.java"
    source.write_text("one")
    assert not Stamp(file, [source]).is_current()
    Stamp(file, [source]).save()
    source.write_text("two")
    assert not Stamp(file, [source]).is_current()
    source.write_text("one")
    assert Stamp(file, [source]).is_current()
    assert not Stamp(file, [source.rename(tmp_path / "B.java")]).is_current()
