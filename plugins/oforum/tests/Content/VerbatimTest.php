<?php

namespace OForum\Tests\Content;

use OForum\Content\Text;
use OForum\Content\Verbatim;
use OForum\Tests\ForumTestCase;

final class VerbatimTest extends ForumTestCase {
	public function test_core_s_content_filters_change_no_character() {
		// phpcs:disable WordPress.WP.CapitalPDangit, WordPress.WP.AlternativeFunctions -- The misspelling is the point, and wp_rand() takes no seed.
		$pieces = array( ' ', ' ', "\u{A0}", '"', "'", '`', '-', '--', '.', '...', '(tm)', '(', ')', ':', ';', '8', '9', 'x', 'O', 'D', 'P', '?', ':grin:', 'Wordpress', 'cause', '&', '<', 'é', 'xn' );
		mt_srand( 1 );

		for ( $round = 0; $round < 3000; $round++ ) {
			$typed = implode( '', array_map( static fn() => $pieces[ mt_rand( 0, count( $pieces ) - 1 ) ], range( 0, 8 ) ) );
			$html  = '<p title="a Wordpress">' . Text::encode( $typed ) . '</p>';

			// A block theme runs them twice: over the content, and over the whole template.
			$shown = Verbatim::protect( $html );
			foreach ( array( 'wptexturize', 'capital_P_dangit', 'convert_smilies', 'wptexturize', 'convert_smilies' ) as $filter ) {
				$shown = $filter( $shown );
			}

			$this->assertSame( Text::decode( $html ), Text::decode( $shown ) );
		}
		// phpcs:enable
	}
}
