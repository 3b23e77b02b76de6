<?php

namespace OForum\Tests\Content;

use OForum\Content\Sanitiser;
use OForum\Content\Spoilers;
use OForum\Content\Text;
use OForum\Tests\ForumTestCase;

/** Links, tables, ticks and spoilers, as they are saved and as they read in plain text. */
class FormatsTest extends ForumTestCase {
	public function test_an_address_sent_as_text_becomes_a_link() {
		$thread = $this->thread( $this->room() );
		$cases  = array(
			'See https://a.test/x'                       => 'See {https://a.test/x|https://a.test/x}',
			'Try www.a.test, or HTTP://a.test/?a=1&b=2.' => 'Try {https://www.a.test|www.a.test}, or {HTTP://a.test/?a=1&amp;b=2|HTTP://a.test/?a=1&amp;b=2}.',
			'(https://a.test/x_(y)).'                    => '({https://a.test/x_(y)|https://a.test/x_(y)}).',
			'"https://a.test/" <https://b.test/>'        => '"{https://a.test/|https://a.test/}" &lt;{https://b.test/|https://b.test/}&gt;',
			'見てhttps://a.test/東京。次'                      => '見て{https://a.test/東京|https://a.test/東京}。次',
			'The [docs & more](https://a.test/x_(y))!'   => 'The {https://a.test/x_(y)|docs &amp; more}!',
			'<p>[docs](https://a.test/)</p>'             => '[docs]({https://a.test/|https://a.test/})',
			'<code>https://a.test/</code> me@www.a.test http://' => '<code>https://a.test/</code> me@www.a.test http://',
			'<a href="https://b.test/">https://a.test/</a>' => '{https://b.test/|https://a.test/}',
		);

		foreach ( $cases as $sent => $expected ) {
			$saved = $this->call( 'admin', 'PUT', "threads/{$thread}", array( 'content' => $sent ) )->body['content'];

			$this->assertSame( "<p>{$expected}</p>", preg_replace( '~<a href="([^"]*)" rel="nofollow ugc">(.*?)</a>~', '{$1|$2}', $saved ) );
			$this->assertSame( $saved, $this->call( 'admin', 'PUT', "threads/{$thread}", array( 'content' => $saved ) )->body['content'] );
		}
	}

	public function test_a_markdown_librarys_checkboxes_become_ticks() {
		$this->assertSame(
			"<ul><li>☑\u{FE0E} Done</li><li><p>☐ Open &lt;input type=checkbox&gt;</p></li></ul>",
			Sanitiser::clean( '<ul><li><input checked="" type="checkbox"> Done</li><li><p><input type=checkbox>Open <input type=checkbox></p></li></ul>' )
		);
	}

	public function test_cells_and_powers_stay_apart_in_plain_text() {
		$html = '<table><tbody><tr><th><p>Item</p></th><th><p>Qty</p></th></tr><tr><td>H<sub>2</sub>O</td><td>10<sup>3</sup></td></tr></tbody></table>'
			. '<p>1<sup>st</sup>, 101<sub>2</sub>, <a href="https://www.a.test" rel="nofollow ugc">www.a.test</a></p>';

		$this->assertSame( 'Item Qty H2O 10^3 1st, 101_2, www.a.test', Text::of_html( $html ) );
		$this->assertSame( "Item | Qty\nH2O | 10^3\n\n1st, 101_2, www.a.test", Text::plain( $html ) );
	}

	public function test_only_a_spoilers_title_is_left_of_it() {
		$html = '<p>a</p><details><summary>The <em>end</em> &amp; all</summary><details>x</details>y</details><p>b</p><details>z</details>';

		$this->assertSame( '<p>a</p><p><em>[The end &amp; all]</em></p><p>b</p><p><em>[Spoiler]</em></p>', Spoilers::leave_out( $html ) );
	}

	public function test_mail_has_a_table_with_its_lines_and_no_spoiler() {
		$content = '<table><tr><td>Bolt<td>12</table><details><summary>Ending</summary>Rosebud</details>';
		$this->reply( $this->thread( $this->room() ), compact( 'content' ), 'admin' );
		$mail = wp_json_encode( $this->work(), JSON_UNESCAPED_SLASHES );

		$this->assertMatchesRegularExpression( '~<table border=.*<td>Bolt</td>.*\[Ending\]~', $mail );
		$this->assertStringNotContainsString( 'Rosebud', $mail );
	}

	public function test_no_excerpt_gives_a_spoiler_away() {
		$spoiler = array( 'content' => '<p>Finale</p><details><summary>Ending</summary><p>Rosebud</p></details>' );
		$thread  = $this->thread( $this->room(), $spoiler );
		$this->call( 'member', 'PUT', "bookmarks/{$thread}" );
		$reply = $this->call( 'admin', 'POST', 'replies', array( 'thread_id' => $thread ) + $spoiler )->body['id'];
		$quote = array(
			'thread_id' => $thread,
			'parent_id' => $reply,
			'content'   => 'Well',
		);

		$this->assertSame( 'Finale [Ending]', $this->call( 'admin', 'POST', 'replies', $quote )->body['quoted']['excerpt'] );
		$this->assertSame( 'Finale [Ending]', $this->call( 'member', 'GET', 'bookmarks' )->body[0]['excerpt'] );

		$found = wp_json_encode( $this->call( null, 'GET', 'search', array( 'q' => 'Rosebud' ) )->body );
		$this->assertStringContainsString( 'Finale [Ending]', $found );
		$this->assertStringNotContainsString( 'Rosebud<', $found );
	}
}
