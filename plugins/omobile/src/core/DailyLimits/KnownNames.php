<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

/**
 * Reports have rows for each event name, screen, version and platform. A known one always counts under its own
 * name, and a new one only while the day has room.
 *
 * @internal
 */
final class KnownNames {
	/** What a name counts as when the day has no room for it. */
	public const OTHER = 'other';

	public function __construct( private KnownNameStore $store, private NewNames $new_names ) {}

	/**
	 * Makes new names known, as far as there is room.
	 *
	 * @param array<string, list<string>> $names By kind.
	 * @return array<string, list<string>> Those that must count as OTHER, by kind.
	 */
	public function admit( array $names ): array {
		$names   = array_filter( array_map( array( self::class, 'limited' ), $names ) );
		$known   = $names ? $this->store->find( $names ) : array();
		$refused = array();
		foreach ( $names as $kind => $own ) {
			$unknown = array_values( array_diff( $own, $known[ $kind ] ?? array() ) );
			if ( $unknown ) {
				$refused[ $kind ] = $this->new_names->admit( $kind, $unknown );
			}
		}

		return array_filter( $refused );
	}

	/** The name that this version counts under. */
	public function version( string $version ): string {
		return $this->admit( array( 'versions' => array( $version ) ) ) ? self::OTHER : $version;
	}

	/** The name that this platform counts under. Only crash reports can name one of their own. */
	public function platform( string $platform ): string {
		$is_usual = in_array( $platform, array( 'ios', 'android', 'web' ), true );

		return ! $is_usual && $this->admit( array( 'platforms' => array( $platform ) ) ) ? self::OTHER : $platform;
	}

	/**
	 * @param list<string> $names
	 * @return list<string> Each once, without those that need no room.
	 */
	private static function limited( array $names ): array {
		return array_values( array_diff( array_unique( $names ), array( '', self::OTHER ) ) );
	}
}
