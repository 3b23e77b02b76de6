<?php

declare( strict_types=1 );

namespace OMobile\Versions;

use OMobile\Audit\Change;
use OMobile\Devices\Version;
use OMobile\Runtime\Failure;
use OMobile\Tables\AppVersionsTable;

/**
 * @internal
 * @phpstan-import-type VersionRuleInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type VersionRuleShape from \OMobile\Runtime\Shapes
 */
final class VersionRules {
	public function __construct( private AppVersionsTable $table ) {}

	/**
	 * @param VersionRuleInput $input
	 * @return VersionRuleShape
	 */
	public function save( array $input ): array {
		$same_rule = array(
			'platform'    => $input['platform'],
			'version_key' => Version::key_of_field( 'version', $input['version'] ),
		);
		Version::key_of_field( 'min_required', $input['min_required'] );
		$input['force_update'] = $input['force_update'] || 'blocked' === $input['status'];

		$before = $this->table->find( $same_rule );
		$this->table->upsert( $input + $same_rule + array( 'is_demo' => false ) );
		$after = $this->table->find( $same_rule ) ?? throw self::missing();
		Change::made( 'version_rule', "{$after['platform']} {$after['version']}", $before, $after );

		return $after;
	}

	public function delete( int $id ): void {
		$before = $this->table->find( compact( 'id' ) ) ?? throw self::missing();
		$this->table->delete( compact( 'id' ) );
		Change::made( 'version_rule', "{$before['platform']} {$before['version']}", $before, null );
	}

	private static function missing(): Failure {
		return new Failure( 'omobile_not_found', __( 'There is no such version rule. It may have been deleted.', 'omobile' ), 404 );
	}
}
