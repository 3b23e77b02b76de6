<?php

declare( strict_types=1 );

namespace OMobile\Versions;

/**
 * @internal
 * @phpstan-import-type DeleteVersionRuleInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListVersionRulesOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type VersionRuleInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type VersionRuleShape from \OMobile\Runtime\Shapes
 */
final class VersionRuleRoutes {
	public function __construct( private VersionRules $rules, private VersionRuleStore $store ) {}

	/** @return ListVersionRulesOutput */
	public function index(): array {
		return $this->store->all();
	}

	/**
	 * @param VersionRuleInput $input
	 * @return VersionRuleShape
	 */
	public function save( array $input ): array {
		return $this->rules->save( $input );
	}

	/** @param DeleteVersionRuleInput $input */
	public function delete( array $input ): void {
		$this->rules->delete( $input['id'] );
	}
}
