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

	public function format( string $iso ): string {
		list( $format, $zone ) = $this->styles[ get_current_blog_id() ] ??= array( (string) get_option( 'date_format' ), wp_timezone() );

		return (string) wp_date( $format, Time::parse( $iso ) ?? (int) strtotime( $iso ), $zone );
	}
}
