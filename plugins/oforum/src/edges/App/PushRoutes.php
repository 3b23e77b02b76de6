<?php

declare( strict_types=1 );

namespace OForum\App;

/**
 * @internal
 * @phpstan-import-type PushPreferencesShape from \OForum\Runtime\Shapes
 * @phpstan-import-type SavePushPreferencesInput from \OForum\Runtime\Shapes
 */
final class PushRoutes {
	/** @return PushPreferencesShape */
	public function preferences(): array {
		return PushPreferences::of( get_current_user_id() );
	}

	/**
	 * @param SavePushPreferencesInput $input
	 * @return PushPreferencesShape
	 */
	public function save_preferences( array $input ): array {
		PushPreferences::save( get_current_user_id(), $input );

		return $this->preferences();
	}
}
