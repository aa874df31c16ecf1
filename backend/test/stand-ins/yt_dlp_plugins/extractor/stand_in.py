"""Sends yt-dlp's YouTube searches and links to the stand-in site at STAND_IN_SITE_URL.

The classes take the built-in names, so that they replace the built-in extractors, and an IE_NAME
of their own, without which yt-dlp 2023.03.04 would replace them in turn.
"""

import contextlib
import os
import re

from yt_dlp.extractor.common import InfoExtractor, SearchInfoExtractor
from yt_dlp.utils import ExtractorError

_ANY_LINK = r'(?i:(?:https?://)?(?:[\w-]+\.)*(?:youtube(?:-nocookie)?\.com|youtu\.be))(?:[:/?#]|$)'
_VIDEO_ID = r'(?:^|[?&]v=|youtu\.be/|/(?:shorts|embed|live|v)/)([\w-]{11})(?![\w.-])'


def _ask(extractor, path, label, query):
    url = os.environ['STAND_IN_SITE_URL'] + path
    reply = extractor._download_json(url, label, query=query)
    if 'error' in reply:
        raise ExtractorError(reply['error'], expected=True)
    return reply


class YoutubeIE(InfoExtractor):
    IE_NAME = 'standin'
    # Channel and playlist links too, which other built-in extractors would take outside.
    _VALID_URL = _ANY_LINK + r'|[\w-]{11}$'

    @classmethod
    def get_temp_id(cls, url):
        match = re.search(_VIDEO_ID, url)
        return match and match.group(1)

    def _real_extract(self, url):
        video_id = self.get_temp_id(url)
        if not video_id:
            raise ExtractorError('Unsupported URL: ' + url, expected=True)
        return _ask(self, '/extract', video_id, {'id': video_id})


class YoutubeSearchIE(SearchInfoExtractor):
    IE_NAME = 'standin:search'
    _SEARCH_KEY = 'ytsearch'

    def _search_results(self, query):
        yield from _ask(self, '/search', 'query "%s"' % query, {'q': query})['entries']


# yt-dlp 2023.03.04 still tries its own pattern first, and compiling that is much of each run.
with contextlib.suppress(ImportError):
    from yt_dlp.extractor.lazy_extractors import YoutubeIE as _BuiltIn

    _BuiltIn._VALID_URL = YoutubeIE._VALID_URL
