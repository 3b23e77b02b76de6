<?php
/**
 * A room's icon, or else its first letter.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_room = $args['room'];
$of_icon = '' === $of_room['icon'] ? mb_substr( $of_room['name'], 0, 1 ) : $of_room['icon'];
?>
<span class="of-room-icon" aria-hidden="true"><?php echo esc_textarea( $of_icon ); ?></span>
