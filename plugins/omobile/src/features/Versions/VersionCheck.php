<?php

declare( strict_types=1 );

namespace OMobile\Versions;

use OMobile\Devices\Version;

/**
 * What the version rules say about one version on one platform.
 *
 * @internal
 * @phpstan-import-type VersionCheckShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type VersionRuleShape from \OMobile\Runtime\Shapes
 */
final class VersionCheck {
	/** @var VersionRuleShape|null The rule that decided. */
	public ?array $rule;

	/** @var VersionCheckShape */
	public array $result;

	/**
	 * @param list<VersionRuleShape> $rules Highest version first.
	 * @param string $key The version's key; empty if it is unknown.
	 */
	public function __construct( array $rules, string $platform, string $key ) {
		$own     = array_filter( $rules, static fn( array $rule): bool => $platform === $rule['platform'] );
		$general = array_filter( $rules, static fn( array $rule): bool => 'all' === $rule['platform'] );

		$exact   = self::rule_for( $own, $platform, $key ) ?? self::rule_for( $general, 'all', $key );
		$floor   = self::highest_minimum( $own ) ?? self::highest_minimum( $general );
		$too_old = $floor && '' !== $key && strcmp( $key, (string) Version::key( $floor['min_required'] ) ) < 0;

		$this->rule = $exact ?? ( $too_old ? $floor : null );
		$status     = $exact['status'] ?? ( $too_old ? 'blocked' : 'supported' );
		// An update prompt needs a link even when the deciding rule has none.
		$links = array_filter( array_column( array( $this->rule ?? array(), ...$own, ...$general ), 'store_url' ) );

		$this->result = array(
			'status'       => $status,
			'force_update' => 'blocked' === $status || ( $exact['force_update'] ?? false ),
			'message'      => $this->rule['message'] ?? '',
			'store_url'    => (string) reset( $links ),
			'min_required' => $floor['min_required'] ?? '',
		);
	}

	/**
	 * @param array<VersionRuleShape> $rules
	 * @return VersionRuleShape|null
	 */
	private static function rule_for( array $rules, string $platform, string $key ): ?array {
		foreach ( $rules as $rule ) {
			if ( $platform === $rule['platform'] && Version::key( $rule['version'] ) === $key ) {
				return $rule;
			}
		}

		return null;
	}

	/**
	 * @param array<VersionRuleShape> $rules
	 * @return VersionRuleShape|null
	 */
	private static function highest_minimum( array $rules ): ?array {
		$highest = null;
		foreach ( $rules as $rule ) {
			if ( strcmp( (string) Version::key( $rule['min_required'] ), (string) Version::key( $highest['min_required'] ?? '' ) ) > 0 ) {
				$highest = $rule;
			}
		}

		return $highest;
	}
}
