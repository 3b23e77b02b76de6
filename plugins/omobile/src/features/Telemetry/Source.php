<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

/**
 * The install that events or a session come from.
 *
 * @internal
 */
final class Source {
	/** @param int $user_id 0 when signed out. */
	public function __construct(
		public string $install_id,
		public int $user_id,
		public string $platform,
		public string $app_version,
		public bool $is_demo = false,
	) {}

	public function with_version( string $app_version ): self {
		return new self( $this->install_id, $this->user_id, $this->platform, $app_version, $this->is_demo );
	}
}
