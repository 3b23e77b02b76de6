<?php

declare( strict_types=1 );

namespace OMobile\Versions;

use OMobile\Audit\Change;
use OMobile\Devices\Version;
use OMobile\Runtime\Failure;

/**
 * @internal
 * @phpstan-import-type VersionRuleInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type VersionRuleShape from \OMobile\Runtime\Shapes
 */
final class VersionRules {
	public function __construct( private VersionRuleStore $store ) {}

	/**
	 * @param VersionRuleInput $input
	 * @return VersionRuleShape
	 */
	public function save( array $input ): array {
		$key = Version::key_of_field( 'version', $input['version'] );
		Version::key_of_field( 'min_required', $input['min_required'] );
		$input['force_update'] = $input['force_update'] || 'blocked' === $input['status'];

		$before = VersionCheck::rule_for( $this->store->all(), $input['platform'], $key );
		$this->store->save( $input );
		$after = VersionCheck::rule_for( $this->store->all(), $input['platform'], $key ) ?? throw self::missing();
		Change::made( 'version_rule', "{$after['platform']} {$after['version']}", $before, $after );

		return $after;
	}

	public function delete( int $id ): void {
		$before = array_column( $this->store->all(), null, 'id' )[ $id ] ?? throw self::missing();
		$this->store->delete( $id );
		Change::made( 'version_rule', "{$before['platform']} {$before['version']}", $before, null );
	}

	private static function missing(): Failure {
		return new Failure( 'omobile_not_found', __( 'There is no such version rule. It may have been deleted.', 'omobile' ), 404 );
	}
}
