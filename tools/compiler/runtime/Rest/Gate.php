<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Rest;

use WP_REST_Request;

/**
 * Enforces a plugin's access rules.
 *
 * @internal
 * @phpstan-import-type AccessRule from \PluginNamespace\Runtime\Shapes
 */
interface Gate {
	/**
	 * Throws a Failure unless the caller passes. It must change nothing: core asks again, for every
	 * method of the path, to fill the Allow header.
	 *
	 * @param AccessRule $rule
	 */
	public function check( string $rule, WP_REST_Request $request ): void;

	/** Who is calling, for rate limits. Null for a stranger, who is counted by address. */
	public function caller( WP_REST_Request $request ): ?string;
}
