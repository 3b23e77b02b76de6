<?php

namespace OForum\Tests\Content;

use OForum\Content\Sanitiser;
use OForum\Search\Highlighter;
use OForum\Search\Terms;
use OForum\Tests\ForumTestCase;
use ReflectionClassConstant;

class SanitiserTest extends ForumTestCase {
	private const UPLOAD = 'of_image=0123456789abcdef0123456789abcdef';

	/** Each tag that the generator writes, and what it is saved as. */
	private const TAGS = array(
		'p'          => 'p',
		'pre'        => 'pre',
		'blockquote' => 'blockquote',
		'ul'         => 'ul',
		'ol'         => 'ol',
		'li'         => 'li',
		'h2'         => 'h2',
		'h3'         => 'h3',
		'h4'         => 'h4',
		'hr'         => 'hr',
		'a'          => 'a',
		'strong'     => 'strong',
		'em'         => 'em',
		'u'          => 'u',
		's'          => 's',
		'code'       => 'code',
		'br'         => 'br',
		'img'        => 'img',
		'b'          => 'strong',
		'i'          => 'em',
		'del'        => 's',
		'strike'     => 's',
		'h1'         => 'h2',
		'h5'         => 'h4',
		'h6'         => 'h4',
		'div'        => 'p',
		'span'       => '',
		'font'       => '',
		'sup'        => 'sup',
		'sub'        => 'sub',
		'details'    => 'details',
		'summary'    => 'summary',
		'table'      => 'table tbody tr td',
	);

	/** Each tag that only a table may hold, and what is open around a text that follows it. */
	private const TABLE_TAGS = array(
		'thead'    => 'thead tr td',
		'tbody'    => 'tbody tr td',
		'tfoot'    => 'tbody tr td',
		'tr'       => 'tbody tr td',
		'th'       => 'tbody tr th',
		'td'       => 'tbody tr td',
		'caption'  => 'tbody tr th',
		'colgroup' => 'tbody tr td',
		'col'      => 'tbody tr td',
	);

	/** The attributes that a tag may keep, each with good and bad values. */
	private const ATTRIBUTES = array(
		'a'    => array(
			'href' => array( 'https://example.com/?a=1&b=2', 'example.com/a b', '/forum/', '#top', 'mailto:a@example.com', 'tel:+123', '/&quot;&gt;&amp;lt;', 'javascript:alert(1)', 'jav&#x09;ascript:x', 'data:text/html,x', '' ),
		),
		'ol'   => array(
			'start' => array( '3', '007', '-1', '1234567890', '1&quot; onclick=&quot;x' ),
			'type'  => array( 'a', 'I', 'disc' ),
		),
		'code' => array( 'class' => array( 'language-php', 'language-c++', 'language-', 'hidden', 'language-a&quot; onclick=&quot;x' ) ),
		'ul'   => array( 'class' => array( 'of-tasks', 'contains-task-list x', 'hidden' ) ),
		'td'   => array(
			'colspan' => array( '2', '1', '9999', '-3', '2&quot; onclick=&quot;x' ),
			'rowspan' => array( '3', '0' ),
			'align'   => array( 'right', 'CENTER', 'char' ),
		),
		'img'  => array(
			'src'    => array( '/?' . self::UPLOAD, 'https://other.example/?' . self::UPLOAD, 'https://other.example/cat.png' ),
			'alt'    => array( 'A cat', "two\nlines", '&quot; onerror=&quot;x', '&lt;b&gt; &amp;amp;', 'width=7', self::UPLOAD ),
			'width'  => array( '640', '99999', '-1', '1e3' ),
			'height' => array( '480', '0', 'tall' ),
		),
	);

	/** Every opening tag that may come out, as a pattern. */
	private const SAVED_TAGS = array(
		'<p>',
		'<pre>',
		'<blockquote>',
		'<ul>',
		'<ol>',
		'<li>',
		'<h2>',
		'<h3>',
		'<h4>',
		'<hr>',
		'<strong>',
		'<em>',
		'<u>',
		'<s>',
		'<code>',
		'<br>',
		'<sup>',
		'<sub>',
		'<details>',
		'<summary>',
		'<table>',
		'<thead>',
		'<tbody>',
		'<tr>',
		'<th>',
		'<td( colspan="(2|50)")?( rowspan="3")?( align="(center|right)")?>',
		'<ul class="of-tasks">',
		'<ol start="\d{1,9}">',
		'<ol( start="\d{1,9}")? type="[aI]">',
		'<code class="language-[\w+#-]+">',
		'<a href="(https?://|mailto:|tel:|/|#)[^"<>\s]*" rel="nofollow ugc">',
		'<img src="HOME/\?of_image=[0-9a-f]{32}" loading="lazy" alt="[^"<>]*">',
		'<img src="HOME/\?of_image=[0-9a-f]{32}" width="\d{1,4}" height="\d{1,4}" loading="lazy" alt="[^"<>]*">',
	);

	public function test_the_generator_knows_every_tag_of_the_allow_list() {
		$constant = static fn( $name ) => ( new ReflectionClassConstant( Sanitiser::class, $name ) )->getValue();
		$names    = array_merge( ...array_map( static fn( $list ) => explode( '|', $constant( $list ) ), array( 'BLOCKS', 'INLINE', 'ONLY_IN_TABLES' ) ) );
		$allowed  = array_values( array_unique( array( ...$names, ...array_keys( $constant( 'ALIASES' ) ), 'img' ) ) );

		$this->assertEqualsCanonicalizing( $allowed, array_keys( self::TAGS + self::TABLE_TAGS ), 'Add the new tag to TAGS, ATTRIBUTES and SAVED_TAGS.' );
	}

	public function test_each_tag_is_saved_in_its_one_spelling() {
		foreach ( self::TAGS as $given => $saved ) {
			$clean = Sanitiser::clean( "<blockquote><{$given} href='/' src='/?" . self::UPLOAD . "'>text" );
			preg_match_all( '/<(\w+)/', $clean, $opened );

			$this->assertSame( array_filter( array( 'blockquote', ...explode( ' ', $saved ) ) ), $opened[1], $given );
		}
	}

	public function test_a_part_of_a_table_gets_what_it_lacks_and_is_text_outside_one() {
		foreach ( self::TABLE_TAGS as $given => $saved ) {
			preg_match_all( '/<(\w+)/', Sanitiser::clean( "<table>\n<{$given}>\ntext" ), $opened );

			$this->assertSame( "table {$saved}", implode( ' ', $opened[1] ), $given );
			$this->assertSame( "<p>&lt;{$given}&gt;&lt;/{$given}&gt;</p>", Sanitiser::clean( "<{$given}></{$given}>" ) );
		}
	}

	public function test_any_mix_of_the_allowed_tags_comes_out_safe_balanced_and_stable() {
		$patterns = str_replace( 'HOME', preg_quote( home_url(), '~' ), self::SAVED_TAGS );
		$all      = '';

		mt_srand( 4 );
		for ( $run = 0; $run < 3000; $run++ ) {
			$given = $this->tag_soup();
			$clean = Sanitiser::clean( $given );
			$all  .= $clean;

			$this->assertDoesNotMatchRegularExpression( '/[<>]/', preg_replace( '~</\w+>|' . implode( '|', $patterns ) . '~', '', $clean ), $given );
			$this->assert_balanced( $clean, $given );
			$this->assertSame( substr_count( $given, 'word' ), substr_count( $clean, 'word' ), "Text was lost from: {$given}" );
			$this->assertSame( $clean, Sanitiser::clean( $clean ), $given );
		}

		foreach ( $patterns as $pattern ) {
			$this->assertSame( 1, preg_match( "~{$pattern}~", $all ), "No generated post was saved with {$pattern}" );
		}
	}

	public function test_nesting_stops_at_the_limit_and_keeps_the_text() {
		$nested = static fn( $depth ) => str_repeat( '<blockquote>', $depth ) . 'deep' . str_repeat( '</blockquote>', $depth );

		$this->assertSame( $nested( Sanitiser::MAX_DEPTH ), Sanitiser::clean( $nested( Sanitiser::MAX_DEPTH + 5 ) ) );
	}

	public function test_only_allowed_markup_comes_out_and_cleaning_again_changes_nothing() {
		mt_srand( 1 );
		for ( $run = 0; $run < 2000; $run++ ) {
			$given = $this->awkward_text();
			$clean = Sanitiser::clean( $given );

			$this->assertStringNotContainsString( '<', preg_replace( '#</?(p|br|strong|pre|ul|li)>|</a>|<a href="https://[^"<>]*" rel="nofollow ugc">#', '', $clean ), $given );
			$this->assertSame( $clean, Sanitiser::clean( $clean ), $given );
		}
	}

	public function test_the_highlighter_adds_marks_and_nothing_else() {
		mt_srand( 2 );
		for ( $run = 0; $run < 1000; $run++ ) {
			$text = $this->awkward_text();
			$bare = str_replace( array( '<mark>', '</mark>' ), '', Highlighter::mark( $text, new Terms( $this->awkward_text() ) ) );

			$this->assertStringNotContainsString( '<', $bare );
			$this->assertSame( $text, htmlspecialchars_decode( $bare ) );
		}
	}

	public function test_what_was_typed_survives_saving_editing_and_the_trash() {
		// Or the posts with a link would wait for approval.
		update_option( 'of_trust_threshold_1', 0 );
		mt_srand( 3 );
		$room = $this->room();
		for ( $run = 0; $run < 15; $run++ ) {
			$typed = array(
				'title'   => 'T' . mb_substr( preg_replace( '/\s+/', '_', $this->awkward_text() ), 0, 150 ),
				'content' => '<pre>x' . htmlspecialchars( $this->awkward_text(), ENT_NOQUOTES ) . '</pre>',
			);
			$id    = $this->thread( $room, $typed );
			$this->call( 'member', 'PUT', "threads/{$id}", array( 'content' => 'Other words' ) );
			$this->call( 'member', 'PUT', "threads/{$id}", $typed );
			wp_trash_post( $id );
			wp_untrash_post( $id );

			$saved = $this->call( null, 'GET', "threads/{$id}" )->body;
			$this->assertSame( array_values( $typed ), array( $saved['title'], $saved['content'] ) );
		}
	}

	/** Opening tags, closing tags and text in any order. One in ten starts near the limit of nesting. */
	private function tag_soup() {
		$soup  = $this->one_in( 10 ) ? str_repeat( $this->one_of( array( '<em>', '<blockquote>' ) ), Sanitiser::MAX_DEPTH - 1 ) : '';
		$soup .= $this->one_in( 4 ) ? '<table>' : '';

		for ( $left = $this->one_of( range( 1, 20 ) ); $left > 0; $left-- ) {
			$name  = $this->one_of( array_keys( self::TAGS + self::TABLE_TAGS ) );
			$text  = $this->one_of( array( 'word', ' word ', "\n", "\n\n", ' ', '&amp;', '&#10;', '&#32;', '&', '<', '>', '"', '<script>', '<!-- wp:html -->' ) );
			$soup .= $this->one_of( array( $this->opening_tag( $name ), $this->opening_tag( $name ), "</{$name}>", $text, $text ) );
		}

		return $soup;
	}

	private function opening_tag( $name ) {
		$tag = $this->one_in( 5 ) ? strtoupper( $name ) : $name;

		foreach ( self::ATTRIBUTES[ $name ] ?? array() as $attribute => $values ) {
			$quote = $this->one_of( array( '"', '"', "'", '' ) );
			$tag  .= $this->one_in( 5 ) ? '' : " {$attribute}={$quote}{$this->one_of( $values )}{$quote}";
		}
		if ( $this->one_in( 3 ) ) {
			$tag .= $this->one_of( array( ' onclick="x"', "\nstyle='color:red'", ' title=" href=javascript:x >"', ' class="hidden"', ' /', '/' ) );
		}

		return "<{$tag}>";
	}

	private function one_of( $choices ) {
		return $choices[ mt_rand( 0, count( $choices ) - 1 ) ]; // phpcs:ignore WordPress.WP.AlternativeFunctions -- wp_rand() takes no seed.
	}

	private function one_in( $count ) {
		return 1 === $this->one_of( range( 1, $count ) );
	}

	/** Also that no paragraph holds a block and no link a link, and that a table holds only rows of cells. All that a browser would take apart. */
	private function assert_balanced( $html, $message ) {
		$blocks  = array( 'p', 'pre', 'blockquote', 'ul', 'ol', 'li', 'h2', 'h3', 'h4', 'hr', 'table', 'details', 'summary' );
		$parents = array(
			'thead' => 'table',
			'tbody' => 'table',
			'tr'    => 'thead|tbody',
			'th'    => 'tr',
			'td'    => 'tr',
		);
		$this->assertDoesNotMatchRegularExpression( '~(<(table|thead|tbody|tr)>|</(thead|tbody|tr|th|td)>)(?!</?t)~', $html, $message );
		$open = array();
		preg_match_all( '~<(/?)(\w+)~', $html, $tags, PREG_SET_ORDER );

		foreach ( $tags as list( , $slash, $name ) ) {
			if ( $slash ) {
				$this->assertSame( array_pop( $open ), $name, $message );
				continue;
			}
			if ( isset( $parents[ $name ] ) ) {
				$this->assertContains( end( $open ), explode( '|', $parents[ $name ] ), $message );
			}
			if ( 'a' === $name ) {
				$this->assertNotContains( 'a', $open, $message );
			}
			if ( in_array( $name, $blocks, true ) ) {
				$this->assertNotContains( 'p', $open, $message );
			}
			if ( ! in_array( $name, array( 'br', 'hr', 'img' ), true ) ) {
				$open[] = $name;
			}
			$this->assertLessThanOrEqual( Sanitiser::MAX_DEPTH, count( $open ), $message );
		}
		$this->assertSame( array(), $open, $message );
	}
}
