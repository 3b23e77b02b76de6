<?php

declare( strict_types=1 );

namespace OForum\Content;

/**
 * Keeps HTML as it is through the filters that WordPress runs over a page's content and title: curly
 * quotes, dashes, smilies and the spelling of its own name. They leave an entity alone, and a browser
 * shows it as the character. Turning them off instead would change the rest of the page too.
 *
 * @internal
 */
final class Verbatim {
	/** Tags and entities are passed over. Each other line is the first character of something that core replaces. */
	private const REPLACED = '/
		(?: <[^>]*> | &\#?\w+; ) (*SKIP)(*FAIL)
		| ["\'`]
		| \.(?=\.\.)
		| (?<![a-zA-Z0-9])- | -(?![a-zA-Z0-9])
		| \((?=tm\))
		| (?<=\d)x(?=\d)
		| (?<![a-zA-Z0-9])(?: [:;] | 8(?=[-)O]) )
	/x';

	public static function protect( string $html ): string {
		$html = preg_replace_callback( self::REPLACED, static fn( array $found ): string => '&#' . ord( $found[0] ) . ';', $html ) ?? $html;

		// phpcs:ignore WordPress.WP.CapitalPDangit -- Core corrects this spelling even in code and in attributes.
		return str_replace( 'Wordpress', 'Word&#112;ress', $html );
	}
}
