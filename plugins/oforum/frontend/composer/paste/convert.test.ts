import { expect, test } from 'vitest';
import { convertText } from './convert';

test.each( [
	'# Title\n\nSome words about it.',
	'## Steps\n1. Open the settings\n2. Press Save',
	'- apples\n- pears',
	'* npm install\n* npm start',
	'See the [docs](https://a.test/).',
	'This is **really** odd',
	'Run `npm i` before you start.',
	'a | b\n--- | ---\n1 | 2',
	'- [ ] one',
	'It fails:\n\n```\n$ npm i --force\nif (a) {\n```',
	'> You said this.\n\nI do not agree.',
	'# 見出し\n\n本文です。',
	'# Überschrift\n\nÄpfel sind sehr gut.',
] )( 'Markdown: %j', ( text ) => {
	expect( convertText( text )?.kind ).toBe( 'markdown' );
} );

test.each( [
	'# Install the tools\nsudo apt install php\n\n# Run it\nphp -S localhost:80',
	'# Build it\n\nfrobnicate all targets',
	'#!/bin/sh\n# See [docs](https://a.test/)\nexit 0',
	'# apt update\n# apt upgrade',
	'# systemctl restart nginx',
	'echo `date` **now**',
	'$ ls *.log **/*.tmp\n- a\n- b',
	'def f(*args, **kwargs):\n    """Does **this**.\n\n    - a\n    - b\n    """\n    return a**b**c',
	'# A comment here\nx = handlers[name](event)',
	'/**\n * Adds **two** numbers.\n *\n * @param a\n */',
	' * First line of it\n * Second line of it',
	'steps:\n  - name: a\n  - name: b',
	'- name: a\n  run: b\n- name: c',
	'- old line\n+ new line\n- other\n- lines',
	'* * * * * php cron.php\n* * * * * php mail.php',
	'> app@1.0.0 build\n> vite build',
	'[12-Mar-2026 10:00:00 UTC] PHP Warning: **x** in `t`\n- a\n- b',
	'#0 /var/www/a.php(3): f()\n#1 {main}',
	'2026-03-01 10:00:00\tINFO\tstarted\n2026-03-01 10:00:01\tWARN\tslow',
	'SELECT `id` FROM `wp_posts`',
	'+----+---+\n| id | a |\n|----|---|\n| 1  | 2 |\n+----+---+',
	'# Cache the pages here\nRewriteEngine On\nRewriteRule ^a$ /b [L]',
	'# Where it listens\nListen 80\nServerName a.test',
	'\tfoo()\n\tbar()',
	'const a = `x`;',
	'127.0.0.1\tlocalhost\n::1\tip6-localhost',
	'Just words.\nOn two lines.',
] )( 'left as it is: %j', ( text ) => {
	expect( convertText( text ) ).toBeNull();
} );
