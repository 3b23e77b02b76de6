<?php

declare( strict_types=1 );

namespace OMobile\Segments;

use OMobile\Runtime\Time;
use OMobile\Devices\Version;

/**
 * The one place that says what a segment's rules mean. Counts, lists and flags all go through it.
 *
 * @internal
 * @phpstan-import-type SegmentRulesShape from \OMobile\Runtime\Shapes
 */
final class SegmentSql {
	/**
	 * A prepared condition on the devices table, which the query must call `d`.
	 *
	 * @param SegmentRulesShape $rules
	 */
	public static function condition( array $rules ): string {
		$conditions = array( '1 = 1' );
		foreach ( $rules as $name => $value ) {
			$conditions[] = self::rule( $name, $value );
		}

		return '(' . implode( ' AND ', $conditions ) . ')';
	}

	private static function rule( string $name, mixed $value ): string {
		global $wpdb;

		return match ( $name ) {
			'platform' => $wpdb->prepare( 'd.platform = %s', $value ),
			'min_app_version' => $wpdb->prepare( 'd.app_version_key >= %s', Version::key( $value ) ),
			'max_app_version' => $wpdb->prepare( "d.app_version_key <> '' AND d.app_version_key <= %s", Version::key( $value ) ),
			'min_os_version' => $wpdb->prepare( 'd.os_version_key >= %s', Version::key( $value ) ),
			'max_os_version' => $wpdb->prepare( "d.os_version_key <> '' AND d.os_version_key <= %s", Version::key( $value ) ),
			'locale' => self::any( $value, array( self::class, 'locale' ) ),
			'timezone' => self::any( $value, array( self::class, 'timezone' ) ),
			'seen_within_days' => $wpdb->prepare( 'd.last_seen_at >= %s', Time::sql( time() - $value * DAY_IN_SECONDS ) ),
			'not_seen_for_days' => $wpdb->prepare( 'd.last_seen_at < %s', Time::sql( time() - $value * DAY_IN_SECONDS ) ),
			'signed_in' => $value ? 'd.user_id > 0' : 'd.user_id = 0',
			'user_ids' => 'd.user_id IN (' . implode( ',', array_map( 'intval', $value ) ) . ')',
			'roles' => self::any( $value, array( self::class, 'role' ) ),
			'plugin_rules' => PluginRules::condition( $value ),
			// A rule saved by a newer version must not widen the audience.
			default => '1 = 0',
		};
	}

	private static function locale( string $tag ): string {
		global $wpdb;

		return $wpdb->prepare( 'LOWER(d.locale) = %s OR LOWER(d.locale) LIKE %s', strtolower( $tag ), $wpdb->esc_like( strtolower( $tag ) ) . '-%' );
	}

	private static function timezone( string $zone ): string {
		global $wpdb;

		return $wpdb->prepare( 'LOWER(d.timezone) = %s OR LOWER(d.timezone) LIKE %s', strtolower( $zone ), $wpdb->esc_like( strtolower( $zone ) ) . '/%' );
	}

	private static function role( string $role ): string {
		global $wpdb;

		return $wpdb->prepare(
			"EXISTS (SELECT 1 FROM {$wpdb->usermeta} m WHERE m.user_id = d.user_id AND m.meta_key = %s AND m.meta_value LIKE %s)",
			"{$wpdb->prefix}capabilities",
			'%"' . $wpdb->esc_like( $role ) . '";b:1%'
		);
	}

	/**
	 * @param string|list<string> $values
	 * @param callable(string): string $condition
	 */
	private static function any( string|array $values, callable $condition ): string {
		return '(' . implode( ' OR ', array_map( $condition, (array) $values ) ) . ')';
	}
}
