<?php

declare( strict_types=1 );

namespace OForum\Content;

/**
 * The one kind of image that a post may hold: an upload of this forum. Any other could track its readers.
 *
 * @internal
 */
final class ImageTag {
	/** Where an address names an upload. */
	public const KEY = 'of_image=([0-9a-f]{32})';

	public static function url( string $key ): string {
		return home_url( "/?of_image={$key}" );
	}

	public static function html( string $key, string $alt, int $width, int $height ): string {
		$size = $width > 0 && $height > 0 ? " width=\"{$width}\" height=\"{$height}\"" : '';

		return '<img src="' . self::url( $key ) . "\"{$size} loading=\"lazy\" alt=\"" . str_replace( '"', '&quot;', Text::encode( Text::line( $alt ) ) ) . '">';
	}

	/** @return list<string> Of sanitised HTML, once for each time that it is shown. */
	public static function keys( string $html ): array {
		preg_match_all( '/<img src="[^"]*' . self::KEY . '"/', $html, $found );

		return $found[1];
	}

	/** For mail, where a restricted image would not load, and for plain text. */
	public static function as_links( string $html ): string {
		$link = static function ( array $found ): string {
			$label = '' === $found[2] ? esc_html__( 'Image', 'oforum' ) : $found[2];

			return '<a href="' . self::url( $found[1] ) . "\">{$label}</a>";
		};

		return (string) preg_replace_callback( '/<img src="[^"]*' . self::KEY . '"[^>]* alt="([^"]*)">/', $link, str_replace( '"><img ', '"> <img ', $html ) );
	}
}
