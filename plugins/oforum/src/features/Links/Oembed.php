<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\Content\Attributes;
use OForum\Content\Text;

/**
 * Reads a provider's answer. None of its HTML is shown, since that would contact the provider: only a frame's address is kept.
 *
 * @internal
 */
final class Oembed {
	private const HEIGHTS = array(
		'least' => 80,
		'usual' => 400,
		'most'  => 600,
	);

	/** @param array<string, string> $answer */
	public static function preview( array $answer ): Preview {
		$html   = $answer['html'] ?? '';
		$author = $answer['author_name'] ?? '';
		$title  = $answer['title'] ?? '';
		// A post of a social network has no title, and its words stand in a quotation.
		$words = Text::of_html( (string) preg_replace( '#<(script|style|iframe)\b.*?</\1>#is', '', $html ) );

		$preview             = '' === $title ? new Preview( $author, $words ) : new Preview( $title, $author );
		$preview->player_url = self::frame_of( $html );
		if ( 'video' !== ( $answer['type'] ?? '' ) ) {
			$height                 = (int) ( $answer['height'] ?? 0 );
			$preview->player_height = $height > 0 ? max( self::HEIGHTS['least'], min( self::HEIGHTS['most'], $height ) ) : self::HEIGHTS['usual'];
		}

		return $preview;
	}

	private static function frame_of( string $html ): string {
		$url = preg_match( '#<iframe' . Attributes::PATTERN . '>#i', $html, $found ) ? Attributes::value( 'src', $found[0] ) : '';
		$url = esc_url_raw( str_starts_with( $url, '//' ) ? "https:{$url}" : $url, array( 'https' ) );

		// A frame of this site's own could lift its sandbox.
		$is_foreign = str_starts_with( $url, 'https://' ) && wp_parse_url( $url, PHP_URL_HOST ) !== wp_parse_url( home_url(), PHP_URL_HOST );

		return $is_foreign ? $url : '';
	}
}
