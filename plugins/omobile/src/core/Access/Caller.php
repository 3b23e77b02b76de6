<?php

declare( strict_types=1 );

namespace OMobile\Access;

use Closure;
use OMobile\Runtime\Failure;

/**
 * Who a request's credentials stand for.
 *
 * @internal
 * @phpstan-type CallerSession array{id: string, user_id: int, install_id: string}
 * @phpstan-type CallerKey array{id: int, name: string, scope: string, expires_at: string|null}
 */
final class Caller {
	/**
	 * @param CallerSession|null $session   Set by an access token.
	 * @param CallerKey|null     $key       Set by an API key.
	 * @param Failure|null       $refusal   Why the credentials that were sent do not count.
	 * @param Closure|null       $count_use Is called once for each request, and throws a Failure past the credential's own rate limit.
	 */
	public function __construct(
		public ?array $session = null,
		public ?array $key = null,
		public ?Failure $refusal = null,
		public ?Closure $count_use = null,
	) {}

	/** 0 for a guest or a key. Without credentials of ours, it is whoever WordPress recognised. */
	public function user_id(): int {
		return $this->session['user_id'] ?? ( $this->key || $this->refusal ? 0 : get_current_user_id() );
	}

	/** Whether it is a user or a key, and not a guest. */
	public function is_known(): bool {
		return $this->key || $this->user_id();
	}
}
