<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\Content\Attributes;
use OForum\Content\Text;

/**
 * The title, description and picture that a page offers to those who link to it.
 *
 * @internal
 */
final class PageHead {
	/** @var array<string, string> The first value of each name. */
	private array $meta = array();

	private string $title;

	/** @param string $type The Content-Type header. */
	public function __construct( string $html, string $type ) {
		$html = self::in_utf8( $html, $type );
		$html = preg_replace( '#<!--.*?-->|<(script|style|svg)\b.*?</\1>#is', '', $html ) ?? $html;

		preg_match_all( '#<meta\s(?:[^>"\']++|"[^"]*+"|\'[^\']*+\')*+>#i', $html, $tags );
		foreach ( $tags[0] as $tag ) {
			foreach ( array( 'property', 'name' ) as $attribute ) {
				$this->meta += array_filter( array( strtolower( Attributes::value( $attribute, $tag ) ) => Attributes::value( 'content', $tag ) ) );
			}
		}
		$this->title = preg_match( '#<title\b[^>]*>([^<]*)#i', $html, $found ) ? trim( Text::decode( $found[1] ) ) : '';
	}

	public function title(): string {
		return $this->meta['og:title'] ?? $this->meta['twitter:title'] ?? $this->title;
	}

	public function description(): string {
		return $this->meta['og:description'] ?? $this->meta['twitter:description'] ?? $this->meta['description'] ?? '';
	}

	/** It may be relative. */
	public function image(): string {
		return $this->meta['og:image'] ?? $this->meta['twitter:image'] ?? '';
	}

	private static function in_utf8( string $html, string $type ): string {
		$is_named = preg_match( '/charset=["\']?([\w-]+)/i', $type, $found ) || preg_match( '/<meta[^>]+charset=["\']?([\w-]+)/i', $html, $found );
		$charset  = $is_named ? strtolower( $found[1] ) : 'utf-8';
		if ( 'utf-8' === $charset || ! function_exists( 'mb_convert_encoding' ) ) {
			return $html;
		}

		try {
			// Browsers read the one as the other, and pages rely on it.
			return (string) mb_convert_encoding( $html, 'UTF-8', 'iso-8859-1' === $charset ? 'windows-1252' : $charset );
		} catch ( \ValueError ) {
			return $html;
		}
	}
}
