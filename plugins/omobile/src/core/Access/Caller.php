<?php

declare( strict_types=1 );

namespace OMobile\Access;

use OMobile\Runtime\Failure;

/**
 * Who a request's credentials stand for.
 *
 * @internal
 * @phpstan-import-type AuthSessionRow from \OMobile\Auth\AuthSessionStore
 * @phpstan-import-type ApiKeyShape from \OMobile\Runtime\Shapes
 */
final class Caller {
	/**
	 * @param AuthSessionRow|null $session Set by an access token.
	 * @param ApiKeyShape|null $key Set by an API key.
	 * @param Failure|null $refusal Why the credentials that were sent do not count.
	 * @param list<ApiKeyShape> $key_ancestors The keys from which the API key descends.
	 */
	public function __construct(
		public ?array $session = null,
		public ?array $key = null,
		public ?Failure $refusal = null,
		public array $key_ancestors = array()
	) {}

	/** 0 for a guest or a key. Without credentials of ours, it is whoever WordPress recognised. */
	public function user_id(): int {
		return $this->session['user_id'] ?? ( $this->key || $this->refusal ? 0 : get_current_user_id() );
	}
}
