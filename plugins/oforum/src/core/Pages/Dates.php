<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Runtime\Time;

/**
 * Dates as the site writes them. A page has dozens, so the site's settings are read once.
 *
 * @internal
 */
final class Dates {
	/** @var array<int, array{string, \DateTimeZone}> By site. */
	private array $styles = array();

	/** A date, which stays true in a cached page. The loader makes a recent one relative. */
	public function print( string $iso ): void {
		printf( '<time datetime="%s">%s</time>', esc_attr( $iso ), esc_html( $this->format( $iso ) ) );
	}

	private function format( string $iso ): string {
		list( $format, $zone ) = $this->styles[ get_current_blog_id() ] ??= array( (string) get_option( 'date_format' ), wp_timezone() );

		return (string) wp_date( $format, Time::parse( $iso ) ?? (int) strtotime( $iso ), $zone );
	}
}
