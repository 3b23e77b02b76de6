<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Runtime\Db;
use OMobile\Runtime\Settings;
use OMobile\Storage\Storage;

/**
 * Holds what is the same for every device. Nothing in it depends on who asks, or when.
 *
 * @internal
 * @phpstan-import-type Definitions from DefinitionReader
 */
final class ConfigCache {
	private const KEY     = 'omobile_config_definitions';
	private const VERSION = 'omobile_config_version';

	public function __construct( private Settings $settings ) {}

	/** @return Definitions */
	public function definitions(): array {
		// Read before the rows are: a copy made while a change was being saved then carries the old version.
		$version = get_option( self::VERSION );
		$storage = Storage::adapter();
		$cached  = $storage->get( self::KEY );
		if ( is_array( $cached ) && ( $cached['version'] ?? null ) === $version ) {
			return $cached['definitions'];
		}

		/**
		 * Filters the definitions after a cache miss. Asking by a hook spares a hit from loading the tables' classes.
		 *
		 * @internal
		 * @param Definitions|null $definitions
		 */
		$definitions = apply_filters( 'omobile_config_definitions', null );
		$storage->set( self::KEY, compact( 'version', 'definitions' ), $this->settings->get( 'omobile_config_cache_seconds' ) );

		return $definitions;
	}

	public function invalidate(): void {
		if ( ! update_option( self::VERSION, bin2hex( random_bytes( 8 ) ), true ) ) {
			Db::assert_ok();
		}
		Storage::adapter()->delete( self::KEY );
	}

	public function changed( string $type ): void {
		if ( in_array( $type, array( 'flag', 'remote_config', 'announcement', 'segment', 'version_rule' ), true ) ) {
			$this->invalidate();
		}
	}
}
