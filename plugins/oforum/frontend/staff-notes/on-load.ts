import './staff-notes.css';
