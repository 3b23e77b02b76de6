<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Announcements\AnnouncementStore;
use OMobile\Runtime\Db;
use OMobile\Runtime\Services;
use OMobile\Runtime\Settings;
use OMobile\Segments\SegmentStore;
use OMobile\Storage\Storage;
use OMobile\Versions\VersionRuleStore;

/**
 * Holds what is the same for every device. Nothing in it depends on who asks, or when.
 *
 * @internal
 * @phpstan-import-type AnnouncementShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ConfigValueShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type FlagShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type SegmentRulesShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type VersionRuleShape from \OMobile\Runtime\Shapes
 * @phpstan-type Definitions array{flags: list<FlagShape>, remote_config: list<ConfigValueShape>, announcements: list<AnnouncementShape>, version_rules: list<VersionRuleShape>, segments: array<int, SegmentRulesShape>}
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

		$definitions = self::read();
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

	/**
	 * The stores are fetched here so that a cache hit does not load them.
	 *
	 * @return Definitions
	 */
	private static function read(): array {
		$flags         = Services::get( FlagStore::class )->all();
		$announcements = Services::get( AnnouncementStore::class )->all();
		$targeted      = array_filter( array_column( array( ...$flags, ...$announcements ), 'segment_id' ) );

		return array(
			'flags'         => $flags,
			'remote_config' => Services::get( RemoteConfigStore::class )->all(),
			'announcements' => $announcements,
			'version_rules' => Services::get( VersionRuleStore::class )->all(),
			'segments'      => $targeted ? array_intersect_key( array_column( Services::get( SegmentStore::class )->all(), 'rules', 'id' ), array_flip( $targeted ) ) : array(),
		);
	}
}
