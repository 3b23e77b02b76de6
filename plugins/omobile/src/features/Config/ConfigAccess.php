<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Access\Caller;
use OMobile\Runtime\Settings;

/**
 * The access rule of the routes that give an app its config.
 *
 * @internal
 */
final class ConfigAccess {
	public function __construct( private Settings $settings ) {}

	public function what_caller_lacks( ?string $lack, Caller $caller ): ?string {
		if ( $caller->is_known() || $this->settings->get( 'omobile_public_config' ) ) {
			return null;
		}

		return __( 'This needs an access token or an API key, unless “Signed-out apps may read config” is turned on in OMobile’s settings.', 'omobile' );
	}
}
