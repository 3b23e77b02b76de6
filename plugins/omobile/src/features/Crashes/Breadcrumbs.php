<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\AppText\Text;
use OMobile\Runtime\Time;
use stdClass;

/**
 * What the app did before a crash. One that makes no sense is dropped, and the crash kept.
 *
 * @internal
 * @phpstan-import-type BreadcrumbShape from \OMobile\Runtime\Shapes
 */
final class Breadcrumbs {
	private const KEPT        = 100;
	private const DATA_FIELDS = 10;

	/**
	 * @param array<mixed> $sent Oldest first: each a text, or an object in Sentry's form.
	 * @return list<BreadcrumbShape>
	 */
	public static function from( array $sent ): array {
		$kept = array();
		foreach ( array_slice( $sent, -self::KEPT ) as $item ) {
			$item  = is_string( $item ) ? array( 'message' => $item ) : (array) $item;
			$time  = Report::timestamp( $item['timestamp'] ?? null );
			$crumb = array(
				'timestamp' => null === $time ? null : Time::iso( Time::sql( $time ) ),
				'category'  => Text::of( $item['category'] ?? $item['type'] ?? '', 50 ),
				'level'     => Text::of( $item['level'] ?? '', 10 ),
				'message'   => Text::redacted( Text::of( $item['message'] ?? '', 500 ) ),
				'data'      => self::data( $item['data'] ?? null ),
			);
			if ( '' !== $crumb['message'] || '' !== $crumb['category'] || $crumb['data'] ) {
				$kept[] = $crumb;
			}
		}

		return $kept;
	}

	/** @return array<array-key, string> */
	private static function data( mixed $sent ): array {
		$data = array();
		foreach ( array_slice( is_array( $sent ) || $sent instanceof stdClass ? (array) $sent : array(), 0, self::DATA_FIELDS, true ) as $name => $value ) {
			$text = is_string( $value ) ? $value : wp_json_encode( $value, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );

			$is_secret = preg_match( '/' . Text::SECRET_NAMES . '/i', (string) $name );

			$data[ Text::of( $name, 50 ) ] = $is_secret ? '[redacted]' : Text::redacted( Text::of( $text, 200 ) );
		}

		return $data;
	}
}
