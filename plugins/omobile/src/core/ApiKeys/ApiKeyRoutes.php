<?php

declare( strict_types=1 );

namespace OMobile\ApiKeys;

use OMobile\Access\Authentication;

/**
 * @internal
 * @phpstan-import-type CreateApiKeyInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type CreateApiKeyOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListApiKeysOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type RevokeApiKeyInput from \OMobile\Runtime\Shapes
 */
final class ApiKeyRoutes {
	public function __construct( private ApiKeys $keys, private ApiKeyStore $store, private Authentication $authentication ) {}

	/** @return ListApiKeysOutput */
	public function index(): array {
		return $this->store->all();
	}

	/**
	 * @param CreateApiKeyInput $input
	 * @return CreateApiKeyOutput
	 */
	public function create( array $input ): array {
		return $this->keys->create( $input, $this->authentication->current_key()['id'] ?? null );
	}

	/** @param RevokeApiKeyInput $input */
	public function revoke( array $input ): void {
		$this->keys->revoke( $input['id'] );
	}
}
