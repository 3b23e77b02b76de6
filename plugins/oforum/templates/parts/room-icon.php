<?php
/**
 * A room's icon, or else its first letter.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<span class="of-room-icon" aria-hidden="true"><?php echo esc_textarea( '' === $args['room']['icon'] ? mb_substr( $args['room']['name'], 0, 1 ) : $args['room']['icon'] ); ?></span>
